@echo off
rem Double-click to install mechcells, in a Python environment of its own, and its Excel add-in.
setlocal
set "TARGET=%LOCALAPPDATA%\mechcells"
set "CHECK=import sys; sys.exit(sys.version_info < (3, 11))"

set "PYTHON=py -3"
%PYTHON% -c "%CHECK%" 2>nul && goto install
set "PYTHON=python"
%PYTHON% -c "%CHECK%" 2>nul && goto install
echo mechcells needs Python 3.11 or later. Install it from python.org, then run this again.
goto failed

:install
if not exist "%TARGET%\Scripts\python.exe" %PYTHON% -m venv "%TARGET%" || goto failed
"%TARGET%\Scripts\python.exe" -m pip install --upgrade "%~dp0.." || goto failed
"%TARGET%\Scripts\mechcells.exe" install excel || goto failed
"%TARGET%\Scripts\mechcells.exe" doctor
echo.
echo The command is "%TARGET%\Scripts\mechcells.exe".
pause
exit /b 0

:failed
echo.
echo The installation did not finish. If Excel is open, close it and run this again.
pause
exit /b 1
