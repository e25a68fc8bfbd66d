/* Quotes the postage for a few parcels. */
#include <stdio.h>

void quote(int grams) {
    if (grams <= 100) {
        printf("%5d g goes as a %s\n", grams, "letter");
        printf("        and costs %.2f\n", 0.85 + grams * 0.002);
    } else if (grams <= 750) {
        printf("%5d g goes as a %s\n", grams, "large letter");
        printf("        and costs %.2f\n", 1.55 + grams * 0.002);
    } else if (grams <= 2000) {
        printf("%5d g goes as a %s\n", grams, "small parcel");
        printf("        and costs %.2f\n", 3.25 + grams * 0.002);
    } else if (grams <= 20000) {
        printf("%5d g goes as a %s\n", grams, "large parcel");
        printf("        and costs %.2f\n", 6.15 + grams * 0.002);
    } else {
        puts("Too heavy to post");
    }
}

int main(void) {
    for (int grams = 40; grams < 50000; grams *= 5) quote(grams);
    return 0;
}
