int fare(boolean member, int age) {
  int price;
  if (member) {
    if (age < 18) price = 2;
    else price = 5;
  } else {
    if (age >= 65) price = 6;
    else price = 9;
  }
  return price;
}
