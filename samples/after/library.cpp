// Lends and takes back the books of a small library.
#include <iostream>
#include <string>
#include <vector>

struct Book {
    std::string title;
    int copies;
};

std::vector<Book> shelf = {{"Emma", 1}, {"Dracula", 2}};

Book* findBook(const std::string& title) {
    for (Book& book : shelf) {
        if (book.title == title) return &book;
    }
    std::cout << "We do not have " << title << "\n";
    return nullptr;
}

void lend(const std::string& title) {
    Book* book = findBook(title);
    if (!book) return;
    bool available = book->copies > 0;
    if (available) book->copies--;
    std::cout << (available ? "Enjoy your book\n" : "All copies are out\n");
}

void giveBack(const std::string& title, int daysLate) {
    Book* book = findBook(title);
    if (!book) return;
    book->copies += 1;
    std::cout << "Your fine is " << daysLate * 0.25 << "\n";
}

int main() {
    lend("Emma");
    giveBack("Emma", 3);
    lend("Ulysses");
}
