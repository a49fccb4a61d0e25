class Request {
  retry(): Request { return this; }
}

class Upload extends Request {
  compress(): Upload { return this; }
}

new Upload().retry().compress(); //! TS2339
