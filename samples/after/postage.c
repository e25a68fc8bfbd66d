/* Quotes the postage for a few parcels. */
#include <stdio.h>

struct band {
    int heaviest;
    const char *name;
    double price;
};

const struct band BANDS[] = {
    {100, "letter", 0.85},
    {750, "large letter", 1.55},
    {2000, "small parcel", 3.25},
    {20000, "large parcel", 6.15},
};

void quote(int grams) {
    for (size_t i = 0; i < sizeof BANDS / sizeof BANDS[0]; i++) {
        if (grams <= BANDS[i].heaviest) {
            printf("%5d g goes as a %s\n", grams, BANDS[i].name);
            printf("        and costs %.2f\n", BANDS[i].price + grams * 0.002);
            return;
        }
    }
    puts("Too heavy to post");
}

int main(void) {
    for (int grams = 40; grams < 50000; grams *= 5) quote(grams);
    return 0;
}
