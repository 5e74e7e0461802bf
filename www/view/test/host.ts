// A stand-in for the page: it records what the user asks for, and answers with the next picture.

/** Four vertices in a square, with the path a-b-c. Edge 2, from c to d, is proposed. */
export const square = () => ({
  names: ["a", "b", "c", "d"],
  positions: [100, 100, 300, 100, 300, 300, 100, 300],
  edges: [0, 1, 1, 2],
  ghosts: [0, 1, 1, 2, 2, 3],
});

export class Host {
  /** One line for each request that would change the graph. */
  log = [];
  /** The selected vertices by name, or "edge 3". */
  selected = "";

  constructor(picture, show) {
    this.picture = picture;
    const names = (vertices) => vertices.map((v) => this.picture.names[v]).join("");
    const change = (line, changes = {}) => {
      this.log.push(line);
      this.picture = { ...this.picture, ...changes };
      show(this.picture);
    };
    this.handlers = {
      select: ({ vertices, edge }) => {
        this.selected = edge === undefined ? names(vertices) : `edge ${edge}`;
      },
      cut: (edges) => change(`cut ${edges}`),
      restore: (edge) => change(`restore ${edge}`),
      addEdge: (u, v) => change(`join ${names([u, v])}`),
      addVertex: ({ x, y }) =>
        change("add", {
          names: [...this.picture.names, String(this.picture.names.length)],
          positions: [...this.picture.positions, x, y],
        }),
      moveVertices: (vertices) => change(`move ${names(vertices)}`),
      deleteVertices: (vertices) => change(`delete ${names(vertices)}`),
      setName: (v, name) => change(`name ${names([v])} ${name}`, { names: this.picture.names.with(v, name) }),
    };
  }
}
