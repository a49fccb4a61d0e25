title: The curiously recurring pattern
summary: What it means when a class passes itself to its own base class, and what TypeScript offers instead.
