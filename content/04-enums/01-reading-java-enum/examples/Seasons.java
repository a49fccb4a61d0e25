enum Season { SPRING, SUMMER, AUTUMN, WINTER }

class Seasons {
  public static void main(String[] args) {
    System.out.println(Season.class.getGenericSuperclass());
    System.out.println(Season.AUTUMN.ordinal());
    System.out.println(Season.SPRING.compareTo(Season.WINTER));
  }
}
//> java.lang.Enum<Season>
//> 2
//> -3
