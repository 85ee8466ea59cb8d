# The criteria are compared in pairs, and each laptop is then rated by itself.
goal: Pick a laptop
alternatives: [Aspen, Birch, Cedar]
pairs:
  - [Price, Screen, 2]
  - [Price, Keyboard, 4]
  - [Price, Noise, 4]
  - [Screen, Keyboard, 2]
  - [Screen, Noise, 3]
  - [Keyboard, Noise, 1]
criteria:
  Price:
    description: In euros, with tax
    scale: {worst: 2000, best: 600}
    ratings: {Aspen: 950, Birch: 1300, Cedar: 740}
  Screen:
    scale: {grades: {Excellent: 1, Good: 0.6, Poor: 0.1}}
    ratings: {Aspen: Good, Birch: Excellent, Cedar: Poor}
  Keyboard:
    scale:
      grades: [Firm, Fair, Soft]
      pairs: [[Firm, Fair, 2], [Firm, Soft, 5], [Fair, Soft, 3]]
    ratings: {Aspen: Fair, Birch: Firm, Cedar: Soft}
  Noise:
    description: In decibels, under load
    scale: {points: [[30, 1], [40, 0.8], [50, 0]]}
    ratings: {Aspen: 35, Birch: 42, Cedar: 47}
