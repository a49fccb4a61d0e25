enum Season { SPRING, SUMMER, AUTUMN, WINTER }

class Impostor extends Enum<Season> {}
//! error: classes cannot directly extend java.lang.Enum
