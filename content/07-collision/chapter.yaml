title: Collision
summary: Methods that take another of their own kind, from two circles to a quadtree.
