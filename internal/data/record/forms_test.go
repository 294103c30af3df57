package record

import (
	"fmt"
	"strings"
	"testing"
)

func TestOtherMarksForNoPrice(t *testing.T) {
	for _, mark := range []string{"-1", "-9999", "999999", "199999.99", "214748.3647", "21474836.47"} {
		full := "50,51,49,52\n51,52,50,53\n"
		file := "bid1,ask1,bid2,ask2\n" + strings.Repeat(full+fmt.Sprintf("50,51,%s,%[1]s\n", mark), 9) + "50," + mark + ",49,\n" + full
		r := quotes(t, file, Options{})
		const want = "50×1 49×1 51×1 52×1, 50×1 51×1"
		if got := ladder(r, 1) + ", " + ladder(r, 3); got != want || r.Rows() != 29 {
			t.Errorf("%s: got %s, in %d rows", mark, got, r.Rows())
		}
	}
}

func TestThirtySecondsWrittenToFourPlaces(t *testing.T) {
	for base := 3500; base < 4200; base += 7 {
		text := []byte("bid,ask\n")
		for i := range 400 {
			bid := base + max(i%40, 40-i%40)
			text = fmt.Appendf(text, "%.4f,%.4f\n", float64(bid)/32, float64(bid+1+i%3)/32)
		}
		if got := quotes(t, string(text), Options{}).Tick * 32; got < 0.995 || got > 1.005 {
			t.Errorf("from %d/32, the tick is %g/32", base, got)
		}
	}
}

func TestQuotesNamedInOtherLanguages(t *testing.T) {
	for _, header := range []string{"bied,laat,x,y", "Спрос,Предложение,x,y", "Geld,Brief,Geld Stück,Brief Stück"} {
		r := quotes(t, header+"\n100,101,300,20\n101,103,40,700\n", Options{})
		if got := replay(r); got != "100/101/100 101/103/101" || r.Columns != "" {
			t.Errorf("%s: got %s from %q", header, got, r.Columns)
		}
	}
}

func TestLevelsPastTheLimitKeepTheirBestQuotes(t *testing.T) {
	file := "bid1,bidsize1,ask1,asksize1,bid2,bidsize2,ask2,asksize2\n" + strings.Repeat("7,2,8,3,6,4,9,5\n6,4,8,3,5,6,9,5\n", 2*pageRows)
	defer func(limit int) { maxDepthBytes = limit }(maxDepthBytes)
	maxDepthBytes = 100
	r := quotes(t, file, Options{})
	warns(t, r, "after 256 rows; the others have only their best quotes")
	for step, want := range map[int64]string{pageRows: "6×4 5×6 8×3 9×5", pageRows + 1: "7×1 8×1", 4 * pageRows: "6×1 8×1"} {
		if got := ladder(r, step); got != want {
			t.Errorf("step %d: got %s, want %s", step, got, want)
		}
	}
}
