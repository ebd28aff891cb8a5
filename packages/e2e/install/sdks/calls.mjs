// One call per SDK, to the given loopback URL, with a dummy key, no retry and no telemetry.
process.env.AWS_EC2_METADATA_DISABLED = "true";
process.env.METADATA_SERVER_DETECTION = "none";

const key = "dummy";
const host = "127.0.0.1";
const mail = { from: "a@example.com", to: "b@example.com", subject: "s", text: "t" };
const messages = [{ role: "user", content: "hi" }];
const portOf = (url) => Number(new URL(url).port);

export const calls = {
  stripe: ({ default: Stripe }, url) =>
    new Stripe(key, {
      host,
      port: portOf(url),
      protocol: "http",
      telemetry: false,
      maxNetworkRetries: 0,
    }).customers.list(),
  square: ({ SquareClient }, baseUrl) =>
    new SquareClient({ token: key, baseUrl, maxRetries: 0 }).locations.list(),
  openai: ({ OpenAI }, baseURL) =>
    new OpenAI({ apiKey: key, baseURL, maxRetries: 0 }).models.list(),
  "@anthropic-ai/sdk": ({ Anthropic }, baseURL) =>
    new Anthropic({ apiKey: key, baseURL, maxRetries: 0 }).models.list(),
  "@google/genai": ({ GoogleGenAI }, baseUrl) =>
    new GoogleGenAI({ apiKey: key, vertexai: false, httpOptions: { baseUrl } }).models.list(),
  "@ai-sdk/openai": ({ createOpenAI }, baseURL) =>
    createOpenAI({ apiKey: key, baseURL }).chat("m").doGenerate({ prompt: [] }),
  "@mistralai/mistralai": ({ Mistral }, serverURL) =>
    new Mistral({ apiKey: key, serverURL }).models.list(),
  ollama: ({ Ollama }, url) => new Ollama({ host: url }).chat({ model: "m", messages }),
  "@octokit/rest": ({ Octokit }, baseUrl) =>
    new Octokit({ auth: key, baseUrl, log: { error() {}, warn() {} } }).users.getAuthenticated(),
  "@gitbeaker/rest": ({ Gitlab }, url) => new Gitlab({ token: key, host: url }).Projects.show(1),
  "@aws-sdk/client-s3": ({ S3Client, ListBucketsCommand }, endpoint) =>
    new S3Client({
      endpoint,
      region: "us-east-1",
      maxAttempts: 1,
      credentials: { accessKeyId: key, secretAccessKey: key },
    }).send(new ListBucketsCommand()),
  "@azure/storage-blob": ({ ContainerClient, AnonymousCredential }, url) =>
    new ContainerClient(`${url}/account/files`, new AnonymousCredential(), {
      retryOptions: { maxTries: 1 },
    }).create(),
  "@google-cloud/storage": ({ Storage }, apiEndpoint) =>
    new Storage({ apiEndpoint, projectId: key, retryOptions: { autoRetry: false } })
      .bucket("files")
      .getMetadata(),
  minio: ({ Client }, url) =>
    new Client({
      endPoint: host,
      port: portOf(url),
      useSSL: false,
      region: "us-east-1",
      accessKey: key,
      secretKey: key,
    }).listBuckets(),
  "@supabase/storage-js": async ({ StorageClient }, url) => {
    throw (await new StorageClient(url).listBuckets()).error;
  },
  "@supabase/auth-js": async ({ AuthClient }, url) => {
    throw (await new AuthClient({ url, autoRefreshToken: false }).getUser(key)).error;
  },
  "@elastic/elasticsearch": ({ Client }, node) =>
    new Client({ node, maxRetries: 0, enableMetaHeader: false }).search(),
  algoliasearch: ({ algoliasearch }, url) =>
    algoliasearch(key, key, {
      hosts: [{ url: host, port: portOf(url), protocol: "http", accept: "readWrite" }],
    }).listIndices(),
  meilisearch: ({ Meilisearch }, url) => new Meilisearch({ host: url, apiKey: key }).getIndexes(),
  typesense: ({ Client }, url) =>
    new Client({ nodes: [{ url }], apiKey: key, numRetries: 0, logLevel: "silent" })
      .collections()
      .retrieve(),
  "@qdrant/js-client-rest": ({ QdrantClient }, url) =>
    new QdrantClient({ url, checkCompatibility: false }).getCollections(),
  "@pinecone-database/pinecone": ({ Pinecone }, controllerHostUrl) =>
    new Pinecone({ apiKey: key, controllerHostUrl, maxRetries: 0 }).listIndexes(),
  "@sendgrid/client": ({ default: { Client } }, baseUrl) =>
    new Client().request({ method: "POST", baseUrl, url: "/v3/mail/send", body: mail }),
  "mailgun.js": ({ default: Mailgun }, url) =>
    new Mailgun(FormData).client({ username: "api", key, url }).domains.list(),
  postmark: ({ ServerClient }, url) =>
    new ServerClient(key, { useHttps: false, requestHost: new URL(url).host }).getServer(),
  twilio: ({ default: twilio }, baseUrl) => {
    const client = twilio("ACdummy", key);
    client.api.baseUrl = baseUrl;
    return client.messages.create(mail);
  },
  "@slack/web-api": ({ WebClient }, slackApiUrl) =>
    new WebClient(key, { slackApiUrl, retryConfig: { retries: 0 }, logLevel: "error" }).auth.test(),
  "@discordjs/rest": ({ REST }, api) => new REST({ api, retries: 0 }).setToken(key).get("/gateway"),
  "@notionhq/client": ({ Client }, baseUrl) =>
    new Client({ auth: key, baseUrl, logger() {}, retry: false }).users.me({}),
  "@sanity/client": ({ createClient }, apiHost) =>
    createClient({
      apiHost,
      projectId: key,
      dataset: key,
      apiVersion: "1",
      useProjectHostname: false,
      useCdn: false,
      maxRetries: 0,
    }).fetch("*"),
  airtable: ({ default: Airtable }, endpointUrl) =>
    new Airtable({ apiKey: key, endpointUrl }).base(key)("table").find("row"),
  nano: ({ default: nano }, url) => nano(url).db.list(),
  axios: ({ default: axios }, url) => axios(url, { proxy: false }),
  got: ({ got }, url) => got(url, { retry: { limit: 0 } }),
  ky: ({ default: ky }, url) => ky(url, { retry: 0 }),
  ofetch: ({ ofetch }, url) => ofetch(url, { retry: 0 }),
  superagent: ({ default: superagent }, url) => superagent.get(url),
  "@hapi/wreck": ({ default: wreck }, url) => wreck.get(url),
  undici: ({ Agent, interceptors, request }, url) =>
    request(url, { dispatcher: new Agent().compose(interceptors.responseError()) }),
};

/** Makes one package's call. */
export const call = async (name, url) => calls[name](await import(name), url);
