// Finds the median age and the median height of a team.
#include <iostream>
#include <vector>

int median(std::vector<int> values) {
    for (size_t i = 1; i < values.size(); i++) {
        int current = values[i];
        size_t j = i;
        while (j > 0 && values[j - 1] > current) {
            values[j] = values[j - 1];
            j--;
        }
        values[j] = current;
    }
    return values[values.size() / 2];
}

double median(std::vector<double> values) {
    for (size_t i = 1; i < values.size(); i++) {
        double current = values[i];
        size_t j = i;
        while (j > 0 && values[j - 1] > current) {
            values[j] = values[j - 1];
            j--;
        }
        values[j] = current;
    }
    return values[values.size() / 2];
}

int main() {
    std::vector<int> ages = {23, 19, 31, 27, 22};
    std::vector<double> heights = {1.82, 1.67, 1.75, 1.91, 1.70};
    std::cout << "Median age " << median(ages) << ", height " << median(heights) << "\n";
}
