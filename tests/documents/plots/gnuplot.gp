# gnuplot gnuplot.gp
set terminal pdfcairo size 16cm,6cm font "DejaVu Sans,9"
set output "gnuplot.pdf"
set multiplot layout 1,2
set xlabel "x (m)"
set ylabel "w (mm)"
set grid
set samples 41
plot [0:4] [-3:3] 4*exp(-x/2)*sin(2*x) title "damped", x/2 - 2 dashtype 2 title "drift"
set logscale xy
set format y "10^{%T}"
set xlabel "N"
set ylabel "error"
unset grid
$errors << END
2 0.25 0.5
4 0.0625 0.25
8 0.015625 0.125
16 0.00390625 0.0625
32 0.0009765625 0.03125
END
plot [1:100] [1e-4:10] $errors using 1:2 with linespoints pointtype 8 title "second", \
    $errors using 1:3 with points pointtype 1 title "first"
unset multiplot
