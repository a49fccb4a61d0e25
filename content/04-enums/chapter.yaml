title: Enums
summary: Java's best-known recursive bound, taken apart, and what to write in TypeScript today.
