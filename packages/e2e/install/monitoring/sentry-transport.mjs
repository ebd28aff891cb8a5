// A transport that keeps Sentry's events in memory. Asked by the test, it answers with them.
import * as Sentry from "@sentry/node";

const events = [];

export const transport = () => ({
  async send([, items]) {
    for (const [{ type }, payload] of items) if (type === "event") events.push(payload);
    return {};
  },
  flush: async () => true,
});

process.on("message", async () => {
  await Sentry.flush();
  process.send(events);
});
