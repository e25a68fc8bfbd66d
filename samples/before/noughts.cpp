// Replays a game of noughts and crosses.
#include <iostream>

char board[3][3] = {{'.', '.', '.'}, {'.', '.', '.'}, {'.', '.', '.'}};

void showBoard() {
    std::cout << "  a b c\n";
    for (int row = 0; row < 3; row++) {
        std::cout << row + 1;
        for (int column = 0; column < 3; column++) std::cout << ' ' << board[row][column];
        std::cout << '\n';
    }
}

int main() {
    showBoard();
    char player = 'X';
    for (int square : {4, 1, 0, 2, 8}) {
        board[square / 3][square % 3] = player;
        player = player == 'X' ? 'O' : 'X';
    }
    std::cout << "  a b c\n";
    for (int row = 0; row < 3; row++) {
        std::cout << row + 1;
        for (int column = 0; column < 3; column++) std::cout << ' ' << board[row][column];
        std::cout << '\n';
    }
    std::cout << player << " has lost\n";
}
