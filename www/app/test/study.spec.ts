// Sources, demand, failures and the cheapest repair. The expected values follow from the tables in gallery/town.ts.
import { expect } from "@playwright/test";
import { expectAccessible } from "../../../test/axe.js";
import { overflows, phone, test } from "./fixtures.js";

/** Vertices of the town, by number. */
const [WORKS, TOWER, ORCHARD, MILL, STATION, HOSPITAL, PARK] = [0, 1, 3, 2, 4, 13, 14];

const losers = (app) => app.page.getByRole("list", { name: "Vertices cut off" }).getByRole("button");

test("each kind of failure is ranked by the demand that it loses", async ({ app, page }) => {
  await app.openExample("Town water");
  await app.tab("Weak spots");
  // The two bridges to the water tower have a source on either side.
  await expect(app.spots.locator("strong")).toHaveText(
    [90, 60, 26, 18, 5, 4, 2].map((lost) => `Loses ${lost} of demand`),
  );
  await app.spots.nth(2).click();
  await expect(losers(app)).toHaveText(["Lane", "Farm", "Chapel", "Barn"]);
  await expectAccessible(page);

  await app.press("Pairs");
  await expect(app.spots.first()).toContainText(
    /246 of demand\s*10 vertices\s*Market – Castle, Church – Gate/,
  );
  await app.press("Vertices");
  await expect(app.spots.first()).toContainText(/90 of demand.*School/s);
  expect((await app.rowsFrom("Export the list")).find(({ name }) => name === "Gate")).toMatchObject({
    cut: "2",
    lost: "60",
  });
  await app.press("Groups");
  await expect(app.spots).toHaveText([/246 of demand.*Old bridge/s, /90 of demand.*High street/s]);
  expect((await app.rowsFrom("Export the list"))[0]).toMatchObject({
    Source: "Market",
    group: "Old bridge",
    cut_off: "10",
  });

  await app.press("Edges");
  await app.spots.first().click();
  await app.press("Cut this edge");
  await expect(app.panel).toContainText(
    "The network is in 2 pieces. 1 vertex reaches no source, with a demand of 90.",
  );
});

test("the cheapest repair is chosen from a list, a file or nearby pairs, and can be stopped", async ({
  app,
  page,
  context,
}) => {
  await app.openExample("Town water");
  await context.route("**/worker-*.js", () => {}, { times: 1 });
  await page.getByRole("tab", { name: "Repair" }).click();
  await app.press("Cancel");
  await expect(app.panel).toContainText("The search was stopped");
  await app.press("Try again");
  await expect(app.panel).toContainText(
    "3 of 9 candidates, at a cost of 164, would keep every vertex joined to a source",
  );
  await expect(app.panel).toContainText("No choice among them is cheaper");
  await app.setK(1);
  await app.press("Set k to 2");
  await app.press("Add Orchard – Market");
  await expect(app.panel).toContainText("2 of 8 candidates, at a cost of 132");

  await app.give("From a file", "typo.csv", "from,to,price\nHospital,Prak,5\n");
  await expect(app.alert).toContainText("“Prak”, which is no vertex of this graph");
  await app.give(
    "From a file",
    "bids.csv",
    "id,from,to,price\nB1,Hospital,Park,50\nB2,Hospital,Castle,40\nB3,Barn,Gate,7\n",
  );
  await expect(app.panel).toContainText(
    "2 of 3 candidates, at a cost of 47, would mend all that the candidates can",
  );
  await app.panel.getByText("What stays weak").click();
  await expect(page.getByRole("list", { name: "Still weak" }).getByRole("button")).toHaveText([
    /Gate – Brewery/,
    /Farm – Chapel/,
  ]);
  await page.getByText("All 3 candidates").click();
  await page.getByLabel("Cost of Hospital – Park").fill("30");
  await app.keys("Enter");
  await expectAccessible(page);
  await app.reload();
  await app.tab("Repair");
  const rows = await app.rowsFrom("Export the repair");
  expect(rows.map(({ id, cost }) => `${id} ${cost}`).sort()).toEqual(["B1 30", "B3 7"]);

  await app.press("Nearby");
  await page.getByLabel("Within").fill("50");
  await app.keys("Enter");
  await expect(app.panel).toContainText("There are no candidates");
  await page.getByLabel("Within").fill("400");
  await app.keys("Enter");
  await page.getByLabel("Survive the loss of any one vertex too").check();
  await app.idle();
  await app.press("Apply the repair");
  await app.tab("Weak spots");
  await app.press("Vertices");
  await expect(app.panel).toContainText("No single vertex cuts off anything from every source");
});

test("weights, sources and demand are chosen after an edit and a reload, by keyboard", async ({
  app,
  page,
}) => {
  await app.openFile("lines.csv", "from,to,MW\na,b,50\nb,c,30\nc,a,40\nc,d,20\nd,e,10\n");
  await app.keys("1");
  await app.click(app.edge(0));
  await app.reload();
  await app.tabTo(app.button("Weights, sources and demand"));
  await app.keys("Enter");
  await app.give(
    "Add a table of vertices",
    "buses.csv",
    "id,name,kind,load\na,Ash,bus,1\nb,Birch,bus,2\nc,Cedar,bus,4\nd,Dogwood,bus,8\ne,Elm,plant,0\n",
  );
  for (const [label, key] of [
    ["Weight", "m"],
    ["Sources", "k"],
    ["Demand", "l"],
  ]) {
    await app.tabTo(page.getByLabel(label, { exact: true }));
    await app.keys(key);
  }
  await expect(page.getByLabel("Which value")).toHaveValue("plant");
  await expectAccessible(page);
  await app.reload();
  await app.setK(40);
  await app.expectSubgraphs("Ash Cedar");
  await expect(app.button("Restore 1 cut edge")).toBeVisible();
  await app.tab("Weak spots");
  await expect(app.spots).toHaveText([/15 of.*Dogwood – Elm/s, /7 of/, /2 of/, /1 of/]);

  await app.keys("/");
  await page.keyboard.type("cedar\n");
  await app.tabTo(app.button("What if it fails?"));
  await app.keys("Enter");
  await expect(page.getByRole("region", { name: "What if" })).toContainText(
    "Losing vertex Cedar cuts off 2 vertices from every source, with a demand of 3.",
  );
  await app.keys("Tab", "Enter");
  await expect(app.status).toContainText("Marked Cedar as a source");
  await expect(app.spots).toHaveCount(2);
});

test.describe("on a phone", () => {
  test.use({ ...phone, colorScheme: "dark" });

  test("vertices and edges are failed together, and candidates are drawn", async ({ app, page }) => {
    const tap = async (target) => {
      await page.evaluate(() => scrollTo(0, 0));
      await app.touch([target()]);
    };
    await app.openExample("Town water");
    await app.button("Move").tap();
    const whatIf = page.getByRole("region", { name: "What if" });
    await tap(() => app.vertex(WORKS));
    await app.button("What if it fails?").tap();
    await expect(whatIf).toContainText("cuts off no other vertex from every source");
    await tap(() => app.edge(9));
    await app.button("What if it fails?").tap();
    await expect(whatIf).toContainText("cuts off 16 vertices from every source, with a demand of 361");
    await expect(app.about).toContainText("19 vertices, 23 edges");
    await expectAccessible(page);

    await app.tab("Repair");
    await expect(whatIf).toBeHidden();
    await app.button("Remove all candidates").tap();
    await app.button("Draw links").tap();
    await app.idle();
    await app.touch([app.vertex(HOSPITAL)], [app.vertex(MILL)], [app.vertex(PARK)]);
    for (const vertex of [ORCHARD, STATION, TOWER, WORKS]) await app.touch([app.vertex(vertex)]);
    await expect(app.panel).toContainText("2 of 3 candidates");
    await expect(app.about).toContainText("19 vertices, 23 edges");
    expect(await page.locator("html").evaluate(overflows)).toBe(false);
  });
});
