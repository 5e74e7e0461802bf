// Types for <kecs-graph> in React's JSX. Where React is not installed, they declare nothing.
import type { KecsGraphElement } from "./element.js";
import type { GraphChange, GraphPick } from "./events.js";

/** The attributes of `<kecs-graph>`, and its events under the names that React 19 listens for. */
export interface KecsGraphAttributes {
  edges?: string;
  src?: string;
  weights?: string;
  duplicates?: "auto" | "keep" | "merge";
  sources?: string;
  demand?: string;
  positions?: string;
  colors?: string;
  k?: number | string;
  mode?: "look" | "pick" | "cut" | "edit";
  controls?: string;
  groups?: "subgraphs" | "components" | "none";
  highlight?: string;
  failures?: "" | "edges" | "pairs" | "vertices";
  steps?: string;
  label?: string;
  onchange?(event: CustomEvent<GraphChange>): void;
  onpick?(event: CustomEvent<GraphPick>): void;
}

type Ref = { current: KecsGraphElement | null } | ((element: KecsGraphElement | null) => void) | null;

/** What any element takes, such as `key` and `style`, is borrowed from `<span>`: React's own types cannot be named here. */
type Props<Elements> = KecsGraphAttributes & { ref?: Ref } & (Elements extends { span: infer Common }
    ? Omit<Common, "ref">
    : unknown);

// @ts-expect-error: React is no part of this program. A declaration file may extend a module that is absent.
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "kecs-graph": Props<IntrinsicElements>;
    }
  }
}
