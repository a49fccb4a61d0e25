enum Size { Small, Large }

function isLarge(size: Size) {
  return size === Size.Large;
}
