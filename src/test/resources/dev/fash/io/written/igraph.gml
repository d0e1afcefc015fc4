Creator "igraph version 0.10.2"
Version 1
graph
[
  directed 1
  node
  [
    id 0
    name "a b"
  ]
  node
  [
    id 1
    name "ü&quot;q"
  ]
  node
  [
    id 2
    name "c"
  ]
  edge
  [
    source 0
    target 1
    weight 1e-05
  ]
  edge
  [
    source 1
    target 2
    weight 2
  ]
  edge
  [
    source 2
    target 0
    weight 3e+20
  ]
]
