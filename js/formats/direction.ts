/** What a file says of an edge's direction. */
export const Direction = { unstated: 0, directed: 1, undirected: 2 } as const;
export type Direction = (typeof Direction)[keyof typeof Direction];
