# Three made-up people choose an office. Each judges in the way that suits them.
goal: Choose an office
alternatives: [Harbour, Old town, Campus]
votes: {Director: 2, Finance: 1, Staff: 1} # holds for every node below
experts:
  Director:
    matrix:
      - [1, 1/2, 3]
      - [2, 1, 4]
      - [1/3, 1/4, 1]
  Finance:
    pairs:
      - [Rent, Commute, 3]
      - [Rent, Space, 5]
      - [Commute, Space, 2]
  Staff:
    pairs: # Rent against Space is left open
      - [Commute, Rent, 5]
      - [Commute, Space, 2]
criteria:
  Rent:
    scores: {Harbour: 310, Old town: 420, Campus: 260}
    better: lower
  Commute:
    experts:
      Director:
        pairs: [[Old town, Harbour, 2], [Old town, Campus, 4], [Harbour, Campus, 3]]
      Staff:
        pairs: [[Old town, Harbour, 3], [Old town, Campus, 7], [Harbour, Campus, 2]]
  Space:
    pairs: [[Campus, Harbour, 2], [Campus, Old town, 5], [Harbour, Old town, 3]]
