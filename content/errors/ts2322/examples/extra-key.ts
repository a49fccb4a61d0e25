type Tag = ["a", { href?: string }] | ["img", { src?: string }];

const link: Tag = ["a", { src: "/" }]; //! TS2322
