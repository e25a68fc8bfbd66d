/* Prints the tickets of a car park. */
#include <stdio.h>

double takings = 0;

void print_ticket(char vehicle, int minutes) {
    int hours = (minutes + 59) / 60;
    double fee;
    if (vehicle == 'T') {
        fee = 5.0 + 3.5 * hours;
    } else {
        fee = hours <= 1 ? 0 : 2.0 * (hours - 1);
    }
    if (fee > 20) fee = 20;
    takings += fee;
    printf("Parked for %d h %02d min\n", minutes / 60, minutes % 60);
    printf("To pay: %.2f, of which tax %.2f\n", fee, fee / 6);
}

int main(void) {
    print_ticket('C', 135);
    print_ticket('T', 400);
    printf("Takings: %.2f\n", takings);
    return 0;
}
