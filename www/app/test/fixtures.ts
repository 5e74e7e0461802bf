import { test as base, expect } from "@playwright/test";
import { Driver, serveSite } from "./driver.js";

/** Every test also fails on a script error, a policy violation, or a request that leaves the site. */
export const test = base.extend({
  site: [
    async ({ browserName: _ }, use) => {
      const site = await serveSite();
      await use(site);
      await site.close();
    },
    { scope: "worker" },
  ],
  reducedMotion: "reduce",
  driver: async ({ page, context, site }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on(
      "console",
      (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()),
    );
    context.on(
      "request",
      (request) => request.url().includes(site.url.split("/some")[0]) || faults.push(request.url()),
    );
    await use(new Driver(page, site.url));
    expect(faults).toEqual([]);
  },
  app: async ({ driver }, use) => use(await driver.visit()),
});

export const overflows = (element) => element.scrollWidth > element.clientWidth;

export const phone = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

/** Two triangles joined by edges 6 and 7: one subgraph at k = 2, and two once either is cut. */
export const bowTie = [
  { a: [0, 100], b: [100, 0], c: [100, 200], d: [300, 0], e: [300, 200], f: [400, 100] },
  "a-b b-c c-a d-e e-f f-d b-d c-e",
  2,
];
