public class Main extends Ledger {
    void march(int[] sales) {
        System.out.println("March");
        int total = 0;
        for (int sale : sales) {
            if (sale < 0) continue;
            total += sale * 2;
            total -= Math.min(sale / 10, 5);
        }
        record(total);
    }

    void april(int[] sales) {
        int total = 0;
        for (int sale : sales) {
            if (sale < 0) continue;
            total += sale * 2;
            total -= Math.min(sale / 10, 5);
        }
        close(total + 1);
    }

    public static void main(String[] args) {
        new Main().march(new int[] {1, 2});
        new Main().april(new int[] {3});
    }
}
