title: Builders
summary: Fluent chains that keep their type through inheritance, layers and required fields.
