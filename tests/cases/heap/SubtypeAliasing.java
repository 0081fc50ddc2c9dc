/** References of a class and of its subclass may be one object; those of two subclasses may not. */
public class SubtypeAliasing {
    public static class Animal {
        public int age;
    }

    public static class Cat extends Animal {}

    public static class Dog extends Animal {}

    /*@ public normal_behavior
      @   assignable animal.age, cat.age;
      @   ensures animal != cat ==> animal.age == 1;
      @   ensures cat.age == 2;
      @   ensures \result == (animal == cat ? 2 : 1);
      @*/
    public static int maybe(Animal animal, Cat cat) {
        animal.age = 1;
        cat.age = 2;
        return animal.age;
    }

    /*@ public normal_behavior
      @   assignable dog.age, cat.age;
      @   ensures dog.age == 1;
      @   ensures cat.age == 2;
      @   ensures \result == 1;
      @*/
    public static int never(Dog dog, Cat cat) {
        dog.age = 1;
        cat.age = 2;
        return dog.age;
    }
}
