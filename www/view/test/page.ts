// The script of the page on which the view is tested alone.
import { GraphView } from "../index.js";
import { Host, square } from "./host.js";

globalThis.start = (options, picture) => {
  const host = new Host({ ...square(), ...picture }, (next) => view.show(next));
  const borders = async () => {
    host.log.push("borders");
    return [];
  };
  const view = new GraphView(document.querySelector("div"), {
    label: "Graph",
    borders,
    ...host.handlers,
    ...options,
  });
  view.show(host.picture, { fresh: true });
  document.querySelector("input").onchange = ({ target }) => host.log.push(`size ${target.value}`);
  addEventListener("keydown", (event) => event.key === "t" && host.log.push("shortcut"));
  Object.assign(globalThis, { host, view });
};
