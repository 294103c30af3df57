package prices

import "testing"

const tallHeading = `Made-up share prices,,,,,,Cyclically
by month,,,,,,Adjusted
,,Consumer,,,Real,Price
,Share,Price,Date,,Total,Earnings
,Index,Index,in,Real,Return,Ratio
Date,P,CPI,Years,Price,Price,CAPE
1871.12,1,7,1871.96,20,30,NA
1872.01,2,8,1872.04,21,32,15
`

// kinds are files in which the series is not simply a column with a name.
var kinds = []readCase{
	{name: "bid and ask", want: []float64{10.5, 11.5}, column: "mid of Bid and Ask",
		file: "Gmt time,Ask,Bid,AskVolume,BidVolume\n14.03.2024 10:00:00.1,11,10,5,5\n14.03.2024 10:00:00.2,12,11,5,5\n"},
	{name: "a side left empty", want: []float64{10.5, 11, 11.5}, skipped: 1,
		file: "<DATE>\t<TIME>\t<BID>\t<ASK>\t<LAST>\n2024.03.14\t10:00:00\t10\t\t\n2024.03.14\t10:00:01\t\t11\t\n2024.03.14\t10:00:02\t\t12\t\n2024.03.14\t10:00:03\t11\t\t\n"},
	{name: "a side at zero", want: []float64{10.5, 11.5}, skipped: 1, file: "bid,ask\n10,11\n0,11\n11,12\n"},
	{name: "quotes without a header", want: []float64{100.25, 100.75}, note: "columns 3 and 4 are taken as the bid and the ask",
		file: "EUR/JPY,20240314 170000065,100.0,100.5,0\nEUR/JPY,20240314 170001065,100.5,101.0,0\n"},
	{name: "last beside quotes", want: []float64{10, 12}, column: "last", file: "bid,ask,last\n10,11,10\n11,12,12\n"},
	{name: "mid asked for", options: Options{Column: "mid"}, want: []float64{10.5, 11.5}, file: "bid,ask,last\n10,11,10\n11,12,12\n"},
	{name: "bars without a header", want: []float64{11, 10.5}, column: "column 6",
		file: "2024.03.13,10:00,10,12,9,11,500\n2024.03.14,10:00,11,11.5,10,10.5,400\n"},
	{name: "bars in an unknown language", want: []float64{11, 10.5}, column: "Tutup", note: "is taken as the close",
		file: "Tanggal,Buka,Tinggi,Rendah,Tutup\n2024-03-13,10,12,9,11\n2024-03-14,11,11.5,10,10.5\n"},
	{name: "Korean dates", want: []float64{1, 2}, file: "날짜,종가\n2024년 3월 14일,2\n2024년 3월 13일,1\n"},
	{name: "LOBSTER's messages", want: []float64{1000100, 1000050, 1000050}, note: "only trades",
		file: "34200.1,1,7,100,900000,1\n34200.2,4,8,100,1000100,-1\n34200.3,5,0,10,1000050,1\n34200.3,5,0,10,1000050,1\n34200.4,3,7,100,900000,1\n"},
	{name: "events in words", want: []float64{10, 11}, note: "only trades", file: "Event,Price\nadd,5\nTrade,10\ncancel,5\nTrade,11\n"},
	{name: "heading of two rows", want: []float64{20, 21}, column: "Real Price", file: ",Index,Real\nDate,P,Price\n1871.12,1,20\n1872.01,2,21\n"},
	{name: "heading and an exact name", want: []float64{1, 2}, column: "Price", file: ",,Real\nDate,Price,Price\n1871.12,1,20\n1872.01,2,21\n"},
	{name: "heading of many rows", options: Options{Column: "real price"}, want: []float64{20, 21}, file: tallHeading},
	{name: "a part of it asked for", options: Options{Column: "consumer price index cpi"}, want: []float64{7, 8}, file: tallHeading},
	{name: "lower half asked for", options: Options{Column: "p"}, want: []float64{1, 2}, column: "Index P", file: ",Index,Real\nDate,P,Price\n1871.12,1,20\n1872.01,2,21\n"},
	{name: "exact name", want: []float64{1, 2}, column: "Price", file: "Real Price,Price\n20,1\n21,2\n"},
	{name: "year and month", want: []float64{1, 2, 3}, file: "Year,Month,Price\n2024,1,3\n2023,11,1\n2023,12,2\n"},
	{name: "Chinese", want: []float64{1, 2}, column: "收盘价(元)", file: "日期,前收盘价,收盘价(元),成交量\n2024年3月13日,9,1,9\n2024年3月14日,9,2,9\n"},
	{name: "ticks that share a time", want: []float64{3, 1, 3, 2}, file: "time,price\n2024-03-14 10:00:00,3\n2024-03-14 10:00:00,1\n2024-03-14 10:00:00,3\n2024-03-14 10:00:01,2\n"},
	{name: "shared times, newest first", want: []float64{1, 2, 3}, file: "time,price\n2024-03-14 10:00:01,3\n2024-03-14 10:00:00,2\n2024-03-14 10:00:00,1\n"},
	{name: "distinct trades", want: []float64{1, 1, 2}, note: "left out 1 row repeated whole",
		file: "time,price,qty\n10:00:00,1,5\n10:00:00,1,6\n10:00:00,1,6\n10:00:01,2,5\n"},
	{name: "ticks downloaded twice", want: []float64{1, 2, 3, 4, 5}, note: "left out 4 rows repeated whole",
		file: "1710408615,1\n1710408615,2\n1710408616,3\n1710408617,4\n1710408615,1\n1710408615,2\n1710408616,3\n1710408617,4\n1710408618,5\n"},
	{name: "returns in per cent", options: Options{Returns: true}, want: []float64{2, -1}, column: "Change %", file: "Price,Change %\n10,2%\n11,-3%\n"},
}

func TestKindsOfFile(t *testing.T) { runCases(t, kinds) }
