goal: Pick a laptop
alternatives: [Aspen, Birch, Cedar]
votes: {Ann: 2, Ben: 1}
experts:
  Ann: {pairs: [[Price, Screen, 2], [Price, Keyboard, 4], [Price, Weight, 3], [Screen, Keyboard, 2], [Screen, Weight, 3], [Weight, Keyboard, 2]]}
  Ben: {pairs: [[Screen, Price, 3], [Price, Keyboard, 2], [Price, Weight, 1], [Screen, Keyboard, 5], [Screen, Weight, 4], [Weight, Keyboard, 3]]}
criteria:
  Price:
    description: In euros, with tax
    scale: {worst: 2000, best: 600}
    ratings: {Aspen: 950, Birch: 1300, Cedar: 740}
  Screen:
    pairs: [[Birch, Aspen, 3], [Aspen, Cedar, 2], [Birch, Cedar, 7]]
  Keyboard:
    scale:
      grades: [Firm, Fair, Soft]
      pairs: [[Firm, Fair, 2], [Firm, Soft, 5], [Fair, Soft, 3]]
    ratings: {Aspen: Fair, Birch: Firm, Cedar: Soft}
  Weight:
    scores: {Aspen: 1.4, Birch: 1.9, Cedar: 1.1}
    better: lower
