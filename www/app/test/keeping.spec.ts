// No work is lost: not to a reload, a link, a second tab, failing storage or a dead worker.
import { randomBytes } from "node:crypto";
import { expect } from "@playwright/test";
import { Driver } from "./driver.js";
import { bowTie, test } from "./fixtures.js";

async function openSaved(app, name) {
  await app.button("Open").click();
  await app.page.locator(".saved-list").getByRole("button", { name }).click();
  await expect(app.status).toContainText("Opened");
}

test("work survives a reload, and earlier work can be opened and deleted", async ({ app, page }) => {
  await app.openDrawing(...bowTie);
  await app.click(app.edge(6));
  await page.getByLabel("Title").fill("Bow tie");
  await app.keys("Enter");
  const place = await app.vertex("e");
  await app.saved();
  await page.reload();
  await app.expectSubgraphs("a b c | d e f");
  expect(await app.vertex("e")).toEqual(place);

  await app.openFile("other.txt", "x y\ny z\nz x");
  await openSaved(app, /^Bow tie/);
  await app.expectSubgraphs("a b c | d e f");
  await app.button("Open").click();
  await app.press("Delete other");
  await app.press("Delete for good");
  await expect(page.locator(".saved-list li")).toHaveText([/Bow tie/]);
});

test("a deleted graph that Undo brings back is saved again", async ({ app, page }) => {
  await app.openFile("first.txt", "a b\nb c\nc a");
  await app.saved();
  await app.openFile("second.txt", "x y\ny z\nz x");
  await app.saved();
  await app.button("Open").click();
  await app.press("Delete first");
  await app.press("Delete for good");
  await expect(page.locator(".saved-list li")).toHaveText([/second/]);
  await app.keys("Escape");
  await app.press("Undo");
  await app.expectSubgraphs("a b c");
  await app.saved();
  await app.button("Open").click();
  await expect(page.locator(".saved-list li")).toHaveText([/first/, /second/]);
});

test("the original comes back after Play, other edits and a reload", async ({ app }) => {
  const play = async () => {
    await app.tab("Play");
    for (const _ of [1, 2, 3]) await app.press("Step");
    await expect(app.status).toContainText("Simulated 3 cuts");
  };
  await app.openDrawing(bowTie[0], bowTie[1], 1);
  await play();
  await app.reload();
  await expect(app.about).toContainText("6 vertices, 8 edges");
  await expect(app.button("Back to the original")).toBeHidden();

  await play();
  await app.press("Keep");
  await app.reload();
  await expect(app.about).toContainText("6 vertices, 5 edges");
  await app.press("Restore 3 cut edges");
  await expect(app.about).toContainText("6 vertices, 8 edges");

  await app.click(app.vertex("b"));
  await app.press("Delete");
  await app.reload();
  await app.press("Back to the original");
  await app.setK(2);
  await app.expectSubgraphs("a b c d e f");
});

test("work saved by version 0.1.0 opens, and is saved again in today's format", async ({ app, page }) => {
  await page.evaluate(async () => {
    const opening = indexedDB.open("kecs");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const store = opening.result.transaction("work", "readwrite").objectStore("work");
    store.put(
      { version: 1, id: "x", revision: "r", savedAt: 2e12, title: "Old", k: 2, vertexCount: 3, edgeCount: 3 },
      "head:x",
    );
    store.put(
      {
        names: ["a", "b", "c"],
        edges: Int32Array.of(0, 1, 1, 0, 1, 2),
        positions: Float64Array.of(0, 0, 80, 0, 40, 70),
      },
      "body:x",
    );
    await new Promise((resolve) => store.transaction.addEventListener("complete", resolve));
  });
  await page.reload();
  await app.expectSubgraphs("a b");
  await app.setK(1);
  await app.saved();
  await page.reload();
  await app.expectSubgraphs("a b c");
});

for (const granted of [true, false]) {
  test(`lasting storage is asked for, and ${granted ? "its grant passes quietly" : "its refusal is told"}`, async ({
    app,
    page,
  }) => {
    await page.evaluate((granted) => {
      navigator.storage.persist = async () => {
        document.title = "asked";
        return granted;
      };
    }, granted);
    await app.click(app.edge(45));
    await expect(page).toHaveTitle("asked");
    await expect(page.getByText("Lasting storage was refused")).toBeVisible({ visible: !granted });
    // With its only cut undone, the example is no longer saved as the user's work.
    await app.press("Undo");
    await app.button("Open").click();
    await expect(page.locator(".gallery li").first()).toBeVisible();
    await expect(page.locator(".saved-list li")).toHaveCount(0);
  });
}

test("someone's link opens without overwriting one's own work", async ({ app, page }) => {
  const link = await app.shareLink();
  await app.openDrawing(...bowTie);
  await app.saved();
  await page.goto("about:blank");
  await app.visit(link);
  await expect(app.status).toContainText("5 subgraphs at k = 3");
  await app.visit(app.url);
  await app.expectSubgraphs("a b c d e f");

  await page.goto(link);
  await expect(app.status).toContainText("Opened a shared graph");
  await app.idle();
  await app.drag({ x: 30, y: 400 }, { x: 90, y: 400 }, { x: 500, y: 400 }, { x: 30, y: 420 });
  await expect(app.about).toContainText("91 edges");
  await app.press("Cut");
  await app.click(app.edge(45));
  await expect(page).toHaveURL(app.url);
  await app.saved();
  await page.reload();
  await expect(app.status).toContainText("25 subgraphs at k = 3");
  await openSaved(app, /^drawing/);
  await app.expectSubgraphs("a b c d e f");
});

test("a damaged link is refused, and so is a graph too large for one", async ({ app, page }) => {
  const link = await app.shareLink();
  await app.openDrawing(...bowTie);
  await app.visit(link.slice(0, -10));
  await expect(app.alert).toContainText("This link could not be opened: it is damaged or was cut short");
  await app.expectSubgraphs("a b c d e f");

  const names = Array.from({ length: 40 }, () => `v${randomBytes(2000).toString("hex")}`);
  await app.openFile("long-names.txt", names.map((name) => `hub ${name}`).join("\n"));
  await app.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too large for a link");
  await expect(app.button("Copy link")).toBeHidden();
});

test("two tabs that edit or delete one graph both keep their work", async ({ app, context }) => {
  await app.openDrawing(...bowTie);
  await app.saved();
  const other = await new Driver(await context.newPage(), app.url).visit();
  await other.press("Cut");
  await other.click(other.edge(0));
  await other.saved();
  await app.page.bringToFront();
  await app.click(app.edge(6));
  await expect(app.alert).toContainText("Both versions are saved");
  await app.saved();
  for (const [tab, subgraphs] of [
    [other, "b c d e f"],
    [app, "a b c | d e f"],
  ]) {
    await tab.page.bringToFront();
    await tab.page.reload();
    await tab.expectSubgraphs(subgraphs);
  }

  await app.button("Open").click();
  await expect(app.page.locator(".saved-list strong")).toHaveText(["drawing (copy 2)", "drawing"]);
  await app.press("Delete drawing");
  await app.press("Delete for good");
  await other.page.bringToFront();
  await expect(other.alert).toContainText("Another tab deleted this graph");
  await other.reload();
  await other.expectSubgraphs("b c d e f");
});

test("blocked storage is reported, and leaving asks first", async ({ driver: app, page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
  });
  await app.visit();
  await expect(app.alert).toBeHidden();
  await app.click(app.edge(45));
  await expect(app.alert).toContainText("is not being saved: this browser's storage is blocked");
  await expect(page.getByText("Not saved")).toBeVisible();
  await expect(app.status).toContainText("25 subgraphs");
  const prompt = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await prompt).type()).toBe("beforeunload");
  await (await prompt).accept();
});

test("full storage is reported, and saving resumes once there is room", async ({
  driver: app,
  page,
  context,
}) => {
  const session = await context.newCDPSession(page);
  const { origin } = new URL(app.url);
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await app.visit();
  await app.openDrawing(...bowTie);
  await expect(app.alert).toContainText("storage is full");
  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await app.click(app.edge(6));
  await app.saved();
  await expect(app.alert).toBeHidden();
  await page.reload();
  await app.expectSubgraphs("a b c | d e f");
});

test("work saved by a newer version is reported and left as it is", async ({ app, page }) => {
  await app.openDrawing(...bowTie);
  await app.saved();
  await page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const store = (await done(indexedDB.open("kecs"))).transaction("work", "readwrite").objectStore("work");
    const head = (await done(store.getAll())).find((record) => record.title === "drawing");
    store.put({ ...head, version: 4 }, `head:${head.id}`);
    await new Promise((resolve) => store.transaction.addEventListener("complete", resolve));
  });
  await page.reload();
  await expect(app.alert).toContainText("format 4, from a newer version");
  await app.idle();
  await app.click(app.edge(45));
  await app.saved();
  await app.button("Open").click();
  await expect(page.locator(".saved-list li")).toHaveText([/Three wheels/, /drawing/]);
});

test("when the worker dies, the graph and its history are intact", async ({ app, page }) => {
  await app.openDrawing(...bowTie);
  await app.click(app.edge(6));
  const engine = page.workers().find((worker) => worker.url().includes("thread"));
  await Promise.all([engine.waitForEvent("close"), engine.evaluate(() => setTimeout(close))]);
  await app.click(app.edge(0));
  await expect(app.alert).toContainText("Your graph is intact");
  await app.expectSubgraphs("d e f");
  await app.keys("Control+z", "Control+z");
  await app.expectSubgraphs("a b c d e f");
});

test("an engine that fails to load is reported, and can be tried again", async ({ driver: app, page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await app.visit();
  await expect(app.alert).toContainText(/its subgraphs could not be found.*Check your connection/);
  await page.unroute("**/*.wasm");
  await app.press("Try again");
  await expect(app.status).toContainText("5 subgraphs at k = 3");
});
