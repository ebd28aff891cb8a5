const headers = { "content-type": "multipart/form-data; boundary=B" };
const part = (name) =>
  `--B\r\nContent-Disposition: form-data; name="${name}"; filename="a.txt"\r\n\r\n`;

/** Multipart requests, each as its body and headers. */
export const form = {
  file: (name, size) => [`${part(name)}${"x".repeat(size)}\r\n--B--\r\n`, headers],
  noBoundary: ["x", { "content-type": "multipart/form-data" }],
  cutShort: [`${part("file")}x`, headers],
  brokenHeader: ["--B\r\n no header\r\n\r\nx\r\n--B--\r\n", headers],
};
