// Starts the compiled tool's workbench on a free port of the loopback, and opens it.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { browser, scratch, TOOL } from "../report/browser.js";

export function folder() {
  return mkdtempSync(join(scratch, "bench-"));
}

/**
 * @param {string[]} words
 * @param {string} input
 */
export function plantwire(words, input = "") {
  return spawnSync("dotnet", [TOOL, ...words], { encoding: "utf8", input });
}

/**
 * @param {string} source
 * @param {string[]} options
 */
export async function serve(source, options = [], drafts = folder()) {
  const server = spawn("dotnet", [TOOL, "serve", source, "--port", "0", "--drafts", drafts, ...options]);
  const ended = once(server, "exit");
  /** @type {string} */
  const url = await new Promise((resolve, reject) => {
    let said = "";
    server.stderr.on("data", (/** @type {Buffer} */ text) => {
      const found = /at (http\S+)\. /.exec((said += text.toString()))?.[1];
      if (found) {
        resolve(found);
      }
    });
    server.on("exit", () => reject(new Error(`The server ended: ${said}`)));
  });

  /** As a crash would. */
  async function kill() {
    server.kill("SIGKILL");
    await ended;
  }

  return { url, drafts, kill };
}

/**
 * A page at a laptop's size, and all that goes wrong in it: script errors, and requests to any other site.
 * @param {string} url
 */
export async function open(url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
  /** @type {string[]} */
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("request", (request) => request.url().startsWith(url) || troubles.push(request.url()));
  await page.goto(url);

  /** @param {string} name */
  const press = (name) => page.getByRole("button", { name, exact: true }).first().click();

  /** @param {string} id */
  async function choose(id) {
    await page.getByLabel("Search the tree").fill(id);
    // A click on the list from before the search is lost if the row moves under it.
    await page.locator(".tree ul[aria-busy=false] .node button", { hasText: new RegExp(`^${id} `) }).click();
    await page.locator(".properties h2", { hasText: id }).waitFor();
  }

  /**
   * @param {string} heading
   * @param {string} value
   */
  async function set(heading, value) {
    const [field, answered] = [
      page.locator(".properties").getByLabel(heading, { exact: true }),
      page.waitForResponse(/api\/edits/),
    ];
    await field.fill(value);
    await field.press("Enter");
    await answered;
  }

  return { page, troubles, press, choose, set };
}
