"""Prints a report card from a term's marks."""

homework = [72, 85, None, 90, 64]
quizzes = [55, 61, 78, None]
exams = [81, 68, 74]


def average(marks):
    total = 0
    count = 0
    for mark in marks:
        if mark is not None:
            total += mark
            count += 1
    return total / count


coursework = (average(homework) + average(quizzes)) / 2
final = 0.4 * coursework + 0.6 * average(exams)
print(f"Final mark: {final:.1f}")
