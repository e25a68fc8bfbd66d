def mean_of(days, measure):
    total = 0
    count = 0
    for day in days:
        total += day[measure]
        count += 1
    return round(total / count, 1)


def peak_of(days, measure):
    ranked = sorted(days, key=lambda day: day[measure], reverse=True)
    return ranked[0]["name"]
