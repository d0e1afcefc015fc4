graph [
  directed 1
  multigraph 1
  name "demo"
  node [
    id 0
    label "lone"
  ]
  node [
    id 1
    label "Order Desk"
  ]
  node [
    id 2
    label "Z&#252;rich &#34;x&#34; &#38; y"
  ]
  node [
    id 3
    label "c\"
  ]
  edge [
    source 1
    target 2
    key 0
    weight 1.E-05
    kind "call"
  ]
  edge [
    source 2
    target 3
    key 0
    weight 2.5E+20
    opt 1
    tags "a"
    tags "b"
  ]
  edge [
    source 3
    target 1
    key 0
    weight 3
    meta [
      a_b +INF
    ]
  ]
  edge [
    source 3
    target 1
    key 1
    weight 4
  ]
]
