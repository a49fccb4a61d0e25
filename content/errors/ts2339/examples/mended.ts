class Request {
  retry(): this { return this; }
}

class Upload extends Request {
  compress(): this { return this; }
}

new Upload().retry().compress();
