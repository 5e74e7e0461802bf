export const HELP = `Usage: kecs [FILE] [options]

Shows where a network is weak, who loses by a failure, and what to build. It
also finds the maximal k-edge-connected subgraphs: the largest groups of
vertices that stay connected whichever k - 1 of their own edges fail.
This is connectivity alone, not power flow or hydraulics.
With no FILE, or when FILE is -, reads standard input.

  -k N                    the connectivity to ask for (default: 2)
      --all-k             report every k
      --delete FILE       delete the edges that FILE lists
      --json              print the result as JSON
      --tree              with --all-k --json, list each vertex only once
  -h, --help              print this help
  -v, --version           print the version

What can fail:
      --failures KIND     rank the failures of edges, pairs or vertices, worst
                          first
      --fail-together NAME  fail all edges that share a value of this attribute
      --cuts              list weak cuts: a minimum cut between any two vertices
                          that fewer than k edges part
      --limit N           how many to list, or all (default: all; 100 of pairs)
      --list-cut-off      also list the vertices that each one cuts off
      --source VERTEX     a source, in place of the file's own; may be repeated
      --source NAME=VALUE every vertex that has this value is a source
      --demand NAME       the vertex attribute that says what is lost with it
      --no-supply         ignore the file's own sources and demand

What to build:
      --augment           the fewest new edges that make it all one subgraph;
                          or, given candidates, a cheap choice of those
      --candidates FILE   the links that could be built
      --candidates-where NAME=VALUE  these rows of FILE, such as open ties
      --within DISTANCE   all unjoined pairs this near, such as 300km
      --cost NAME         the candidates' costs (default: their lengths, or 1)
      --candidate-weight X  with --weight, for candidates that have none
      --protect-vertices  survive the loss of any one vertex too

What to take from FILE:
      --weight NAME       the column or attribute of weights; k is then compared
                          with a cut's total weight
      --weight-unit X     divide each weight by X, and round down
      --where NAME=VALUE  keep only these edges; may be given more than once
      --nodes FILE        a table of vertices: labels, positions, attributes
      --duplicates MODE   auto (default): u->v and v->u are one edge, unless the
                          file is undirected; keep: every listed edge counts;
                          merge: at most one edge joins two vertices
      --pair-by NAME      u->v and v->u are one edge only if they agree in this

What to write:
  -o, --output FILE       the graph, with each vertex's subgraph, as .csv, .json,
                          .graphml, .gexf, .dot or .geojson; with --failures,
                          also what each edge and vertex loses
      --output-format F   that format, for a FILE of another name, or for -
                          (standard output)
      --output-nodes FILE a table of the vertices, as CSV
      --no-isolated       in CSV, no rows for vertices without edges

How to read FILE, where it is not detected:
  -f, --format F          edgelist, csv, xlsx, adjlist, matrix, graphml, gexf,
                          gml, dot, pajek, mtx, metis, dimacs, dl, graph6,
                          sparse6, json, jsonl, geojson, epanet or matpower
      --columns A,B       the columns of an edge's ends, by name or from 1;
                          start.id reaches into a nested property
      --split SEP         a cell lists several ends, parted by SEP
      --header            the first row is a header
      --no-header         the first row is an edge
      --sheet NAME        a workbook's sheet, by name or from 1
      --nodes-key NAME    the column of names in the table of vertices
      --nodes-sheet NAME  the sheet that holds that table
      --geographic        x and y are longitude and latitude
      --no-geographic     they are not
      --snap DISTANCE     join line ends this near, such as 5m
      --ends geometry     join lines where they meet, whatever their properties say
      --rings             polygons are closed lines; by default, only roads are
      --no-rings          skip all polygons
      --merge-overlaps    a course that is drawn twice counts once
      --encoding NAME     such as windows-1250 or shift_jis

Examples:
  kecs roads.csv -k 3 --delete closed.txt --output result.gexf
  kecs water.inp --failures pairs --limit 10 --list-cut-off
  kecs fibre.geojson --augment --within 300km --protect-vertices
  kecs lines.csv --weight capacity -k 1000 --cuts
  kecs metro.csv --nodes stations.csv --augment --output repaired.geojson
  kecs network.graphml.gz --all-k

Exit status: 0 on success, 1 if a file or the graph is at fault, 2 for bad usage.
`;
