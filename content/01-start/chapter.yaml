title: Start here
summary: How the site works, and the one fact about TypeScript that the rest depends on.
