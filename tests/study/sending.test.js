import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { send } from "../../src/study/take/send.ts";
import { readJson } from "../support/content.js";
import { startReceiver } from "./receiver.js";

const response = { format: "polyadic-study-response", id: "ab".repeat(16), participant: "P1" };
const quickly = { signal: new AbortController().signal, pausesMs: [1, 1] };

/** An endpoint that gives these replies in turn, and then the last one for ever. */
async function endpointWith(...replies) {
  const bodies = [];
  const server = createServer(async (request, reply) => {
    bodies.push(String(Buffer.concat(await request.toArray())));
    reply.writeHead(...(replies[bodies.length - 1] ?? replies.at(-1))).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, bodies };
}

test("a failed post is repeated with the same body", async () => {
  const { url, bodies } = await endpointWith([500], [503], [204]);
  expect(await send(url, response, quickly)).toBe(true);
  expect(bodies).toEqual(Array(3).fill(JSON.stringify(response)));
});

test.each([
  ["an error", [[500]]],
  ["a web page", [[200, { "content-type": "text/html; charset=utf-8" }]]],
  ["a redirect", [[302, { location: "/sign-in" }], [200], [404]]],
])("%s is not taken for a receipt", async (_, replies) => {
  const { url } = await endpointWith(...replies);
  expect(await send(url, response, { ...quickly, pausesMs: [] })).toBe(false);
});

test("nothing more is posted after a withdrawal", async () => {
  const [{ url, bodies }, withdrawal] = [await endpointWith([500]), new AbortController()];
  const options = { ...quickly, signal: withdrawal.signal, retrying: () => withdrawal.abort() };
  expect([await send(url, response, options), bodies.length]).toEqual([false, 1]);
});

describe("the example receiver", () => {
  const origin = "http://127.0.0.1:4321";
  const post = async (url, body, headers) =>
    (await fetch(url, { method: "POST", headers, body: typeof body === "string" ? body : JSON.stringify(body) }))
      .status;

  test("keeps a response once, however often it comes, and never replaces it", async () => {
    const { url, folder } = await startReceiver(origin);
    expect((await Promise.all([1, 2, 3].map(() => post(url, response)))).sort()).toEqual([200, 200, 201]);
    expect(await post(url, { ...response, participant: "P2" })).toBe(409);
    expect(readdirSync(folder).map((name) => readJson(folder, name))).toEqual([response]);
  });

  test("keeps nothing else", async () => {
    const { url, folder } = await startReceiver(origin);
    expect(await post(url, "{")).toBe(400);
    expect(await post(url, { ...response, id: "../elsewhere" })).toBe(400);
    expect(await post(url, { ...response, padding: "x".repeat(6 * 2 ** 20) })).toBe(413);
    expect(await post(url, response, { origin: "http://127.0.0.1:1" })).toBe(403);
    expect([(await fetch(url)).status, readdirSync(folder)]).toEqual([405, []]);
  });
});
