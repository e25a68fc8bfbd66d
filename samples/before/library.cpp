// Lends and takes back the books of a small library.
#include <iostream>
#include <string>
#include <vector>

struct Book {
    std::string title;
    int copies;
};

std::vector<Book> shelf = {{"Emma", 1}, {"Dracula", 2}};

void lend(const std::string& title) {
    size_t at = 0;
    while (at < shelf.size() && shelf[at].title != title) at++;
    if (at == shelf.size()) {
        std::cout << "We do not have " << title << "\n";
        return;
    }
    bool available = shelf[at].copies > 0;
    if (available) shelf[at].copies--;
    std::cout << (available ? "Enjoy your book\n" : "All copies are out\n");
}

void giveBack(const std::string& title, int daysLate) {
    size_t at = 0;
    while (at < shelf.size() && shelf[at].title != title) at++;
    if (at == shelf.size()) {
        std::cout << "We do not have " << title << "\n";
        return;
    }
    shelf[at].copies += 1;
    std::cout << "Your fine is " << daysLate * 0.25 << "\n";
}

int main() {
    lend("Emma");
    giveBack("Emma", 3);
    lend("Ulysses");
}
