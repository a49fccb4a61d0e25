title: Recursive types
summary: Types that mention themselves. Which ones the compiler accepts, why it refuses the others, and where it gives up.
