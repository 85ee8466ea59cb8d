# The criteria of a tender. The bids are in bids.csv:
#   ardls rank examples/tender.yaml --table examples/bids.csv
goal: Award the cleaning contract
musts: [Insurance=yes, Delivery<=30]
pairs:
  - [Price, Quality, 2]
  - [Price, Delivery, 4]
  - [Price, Experience, 5]
  - [Quality, Delivery, 2]
  - [Quality, Experience, 3]
  - [Delivery, Experience, 1]
criteria:
  Price:
    better: lower
    preference: {type: linear, q: 1000, p: 15000}
  Quality: {}
  Delivery: {better: lower}
  Experience: {}
