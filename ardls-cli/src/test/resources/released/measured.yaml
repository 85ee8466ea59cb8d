# Made-up vans. What can be measured is given as scores; the rest is judged.
goal: Buy a delivery van
alternatives: [Compact, Electric, Long base]
pairs:
  - [Cost, Load, 2]
  - [Cost, Comfort, 5]
  - [Load, Comfort, 3]
criteria:
  Cost:
    pairs: [[Price, Energy, 2]]
    criteria:
      Price: # in euros
        scores: {Compact: 24000, Electric: 36000, Long base: 30000}
        better: lower
      Energy: # in euros for 100 km
        scores: {Compact: 10, Electric: 5, Long base: 12.5}
        better: lower
  Load: # in cubic metres
    scores: {Compact: 4, Electric: 6, Long base: 10}
  Comfort:
    matrix:
      - [1, 1/4, 1/2]
      - [4, 1, 3]
      - [2, 1/3, 1]
