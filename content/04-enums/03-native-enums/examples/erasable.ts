// @erasableSyntaxOnly: true
enum Size { Small, Large } //! TS1294

type Milk = "oat" | "whole";
