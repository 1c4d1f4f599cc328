# The inside of the pod `web`. Another pod differs only in its address.
links:
  - { name: lo, up: true }
  - { name: eth0, up: true }
addresses:
  - { link: eth0, address: 10.244.1.10/24 }
routes:
  - { to: default, via: 10.244.1.1 }
