/* Pays out change in as few coins as possible. */
#include <stdio.h>

int main(void) {
    const int values[] = {100, 25, 10, 5};
    int cents = 289;
    int coins = 0;

    for (int i = 0; i < 4; i++) {
        printf("%d x %d cents\n", cents / values[i], values[i]);
        coins += cents / values[i];
        cents = cents % values[i];
    }

    printf("%d pennies, and %d coins in all\n", cents, coins + cents);
    return 0;
}
