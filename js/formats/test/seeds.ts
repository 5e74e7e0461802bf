/** Small files that between them use most of each format, for the fuzzer to damage. */
export const seeds = {
  edgelist: [
    "% sym\n# x\n4 4\n1 2 5\n2 3 5\n3 4 5\n4 1 5\n",
    "a -> b -> c\nd\n",
    "a-b b-c c-a\n",
    "[(1, 2), (2, 3)]",
    "(0, 0) (0, 1) {'weight': 2, 'a': [1, {'b': 'c'}]}\n(0, 1) (1, 1) {}\n",
    "#a b {}\n# u v weight\nb #a 1,5\n",
  ],
  csv: [
    'Title\nSource,Target,Type,Source x,Source y\n"a,1",b,Directed,1,2\nb,,Vertex,,\n',
    ',name,bus0,bus1,weight,lat\n0,x,1,2,1.5,3\n1,y,2,3,"1,000",4\n2,y,3,1,2,5\n',
    "_id,name,_start,_end\n1,a,,\n2,b,,\n,,1,2\n",
    'name,from_node,to_node,WKT\nr,,,"LINESTRING (0 0,1 1)"\ns,,,"SRID=4326;MULTILINESTRING Z ((1 1 0,2 0 3),(2 0 3,0 0 0))"\n',
    'From,,To,\r\nkV,Site,kV,Site\r\n1, "a ""x""" ,2,b;c\r\n2,b,1,c\r\n',
    "Q,1,a,b\nQ,1,b,c\nQ,1,c,a\nQ,1,c,d\n",
    "id;who;whom\n1;a;b\n2;b;c\n",
  ],
  adjlist: ["a: b, c\nb: a\nc:\n", "a 2\nb {}\nc {'weight': 2}\nb 0\n"],
  matrix: [",a,b,c\na,0,1,2\nb,1,0,0\nc,2,0,0\n", "0 1 1\n1 0 1\n1 1 0\n"],
  metis: ["% c\n3 2 111 2\n1 1 1 2 5\n1 1 1 1 5 3 5\n1 1 1 2 5\n"],
  dimacs: ["c x\np edge 3 2\nv 1 2 3\ne 1 2\na 2 3 4\n"],
  mtx: [
    "%%MatrixMarket matrix coordinate real general\n2 3 2\n1 2 1\n2 3 0\n",
    "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n1\n",
  ],
  pajek: ['*Vertices 3 1\n1 "a b" 0.1 0.2\n*Arcs\n1 2 3\n*Edgeslist\n1 2 3\n*Matrix\n1 0\n'],
  gml: ['graph [ directed 1 node [ id 1 label "a" graphics [ x 1 y 2 ] ] edge [ source 1 target 1 ] ]'],
  dot: [
    'strict digraph g { edge [weight=1] a:p, "b" + "c" -> subgraph s { d [label=<<b>x</b>>, pos="1,2"] } -> 1 }',
  ],
  json: [
    '{"directed":false,"nodes":[{"id":[0,1]},{"id":2}],"adjacency":[[{"id":2,"weight":3}],[{"id":[0,1],"weight":3}]]}',
    '{"a":["b",["c",2]],"b":["a"],"c":[]}',
    '{"a":{"b":{"0":{"weight":1}},"c":2},"b":{"a":{"weight":1}}}',
    '{"bus0":{"0":"a","1":"b"},"bus1":{"0":"b","1":"c"},"weight":{"0":1,"1":null}}',
    '{"net":[{"buses":[{"code":"a","pos":[1,2]},{"code":"b"}],"lines":[{"from_bus":"a","to_bus":"b"}],"branch":{"1":{"u":1,"v":2}}}]}',
    '{"columns":["u","v"],"index":[0],"data":[[1,2]]}',
    '{"graphDataset":{"nodeData":{"a":{"n":1}},"layout":{"a":{"x":1,"y":2}},"fullGraph":{"nodes":[{"key":"a"}],"edges":[{"key":"e","source":"a","target":"a"}]}}}',
    '{"nodes":[{"id":1,"x":1,"y":2},{"id":"b"}],"links":[{"source":1,"target":"b"}]}',
    '{"elements":{"nodes":[{"data":{"id":"a"}}],"edges":[{"data":{"source":"a","target":"a"}}]}}',
  ],
  jsonl: [
    '{"source":"a","target":"b","weight":2}\n{"source":"b","target":"c","weight":[1]}\n',
    '{"type":"node","id":"1","properties":{"name":"a"}}\n{"type":"relationship","start":{"id":"1"},"end":{"id":"1"}}\n',
    '["a","b"]\n["b","c",2]\n',
  ],
  geojson: [
    '{"type":"FeatureCollection","features":[{"type":"Feature","id":1,"properties":{"weight":2},"geometry":{"type":"LineString","coordinates":[[0,0],[1,1],[2,3],[1,1]]}},{"type":"Feature","properties":{"name":"a"},"geometry":{"type":"Point","coordinates":[0,0]}}]}',
    '{"type":"FeatureCollection","crs":{"properties":{"code":2154}},"features":[{"type":"Feature","properties":{"start":{"id":1},"end":{"id":2}},"geometry":{"type":"LineString","coordinates":[[0,0,1],[1,1,2],[2,0,0]]}},{"type":"Feature","properties":{"start":{"id":2},"end":{"id":3}},"geometry":{"type":"LineString","coordinates":[[2,0.01],[1,1,9],[0,3]]}},{"type":"Feature","properties":{"highway":"x"},"geometry":{"type":"Polygon","coordinates":[[[5,5],[0,3],[0,0],[5,5]]]}}]}',
    '\x1e{"type":"LineString",\n"coordinates":[[170,0],[180,0]]}\n\x1e{"type":"MultiLineString","coordinates":[[[170,0],[180,0]],[[-180,0],[-170,1]]]}\n',
    '{"type":"GeometryCollection","geometries":[{"type":"MultiLineString","coordinates":[[[179,0],[-179,1]],[[-179,1],[179,0,5]]]},{"type":"Polygon"}]}',
    '{"type":"FeatureCollection","kecs":{"k":2,"geographic":true},"features":[{"type":"Feature","properties":{"id":"a"},"geometry":{"type":"Point","coordinates":[0,0]}},{"type":"Feature","properties":{"source":"a","target":"b"},"geometry":null}]}',
  ],
  graph6: [">>graph6<<ExCW\nDQc\n", ">>sparse6<<:Ea@izR\n", ":~?@?_GEA\n", "&DI?AO?\n"],
  dl: [
    'DL n=3\nformat = edgelist1\nlabels embedded:\ndata:\na b 2\n"c d" a\n',
    "dl nr=2, nc=2 nm=2\nrow labels:\na,b\ncol labels embedded\ndata:\nx y\n1 0\n0 2\nx y\n1 1 0 0\n",
    "dl n=3 format=lowerhalf diagonal=absent\nlabels:\na b c\ndata:\n1\n0 2\n",
    "dl n 3 format nodelist1\ndata:\n1 2 3\n!\n2 3\n",
  ],
  epanet: [
    '[TITLE]\nx\n[JUNCTIONS]\n;ID\nJ 1 2 ;c\n"K 2" 1\n[TANKS]\nT 1 2 3 4 5\n[PIPES]\nP J T 1 2 3 0 CV\n[PUMPS]\nU T "K 2" HEAD 1\n[VALVES]\nV J J 1 PRV 2\n[DEMANDS]\nJ -1\n[STATUS]\nU Closed\nV 3\n[TAGS]\nLINK P t\n[COORDINATES]\nJ 1 2\nT 3 4\n[VERTICES]\nP 2 2\n[END]\n',
  ],
  matpower: [
    "function mpc = c\n%{\nx\n%}\nmpc.bus = [1 3 0; 2, 1, 5.5 % c\n];\nmpc.gen = [1 0 0 0 0 1 1 1 Inf];\nmpc.branch = [\n1 2 0 0 0 9 0 0 ...\n0 0 1\n2 1 0 0 0 9 0 0 0 0 0];\nmpc.bus_name = {'a''s';'b'};\nmpc.bus(:, [3]) = x';\n",
  ],
  graphml: [
    '<graphml><key id="w" for="edge" attr.name="weight" attr.type="int"><default>1</default></key><graph><edge source="a" target="b"><data key="w">2</data></edge></graph></graphml>',
    '<graphml><key id="x"/><graph><node id="a"><data key="x">1</data><graph/></node><edge source="a" target="a"/></graph></graphml>',
  ],
  gexf: [
    '<gexf><graph><attributes class="edge"><attribute id="0" title="t" type="double"/></attributes><edges><edge source="a" target="b" weight="2"><attvalues><attvalue for="0" value="1"/></attvalues><color hex="#fff"/></edge></edges></graph></gexf>',
    '<gexf><graph><nodes><node id="a"><position x="1" y="2"/></node></nodes><edges><edge source="a" target="a"/></edges></graph></gexf>',
  ],
};

export const vertexTables = [
  'Stations\nid,name,lat,lon,zone\na,"Al, East",51.5,-0.1,1\nb,Bo,51.6,-0.2,2\nz,,,,\n',
  '{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"k":"a","n":{"d":1}},"geometry":{"type":"Point","coordinates":[8,50]}}]}',
  ",x,y,geometry\na,9.5,52.1,POINT (1 2)\nb,9.7,52.3,\n",
];
