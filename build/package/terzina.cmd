@echo off
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Terzina.exe" "%~dp0..\cli\main.js" %*
