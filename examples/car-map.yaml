# What the cells of car.csv are. Give it with --map.
format: 1
blocks:
  - {cells: "B6:D8", under: []}
  - {cells: "B2:C3", under: [Cost]}
corrections: {"D7": 3}
